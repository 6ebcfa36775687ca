$inline: false
name: shop
number: 7
big: 5000000000
ratio: 0.5
final: true
