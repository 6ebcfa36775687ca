$schema: trees.json
version: 2
ash: {height: 11}
beech: {height: 12}
cedar: {height: 13}
elm: {height: 14}
fir: {height: 15}
larch: {height: 16}
maple: {height: 17}
oak: {height: 18}
pine: {height: 19}
yew: {height: 20}
