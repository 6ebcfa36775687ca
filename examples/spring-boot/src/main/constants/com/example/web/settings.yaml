# The shop's own settings. Spring's environment gives the variables.
$style: record
title: Corner shop
orders:
  most-items: ${shop.most-items:20}
  hold-time: ${shop.hold-time:15m}
