$style: enum
$types: {body: size, at: time, keep: period, zone: zone, locale: locale, money: currency, charset: charset}
a: {body: 10MB, at: '02:30', keep: P1M, zone: Europe/Oslo, locale: nb_NO, money: EUR, charset: utf-8}
b: {body: 4GB, at: '23:59:59', keep: 1y6m, zone: UTC, locale: en, money: JPY, charset: windows-1252}
