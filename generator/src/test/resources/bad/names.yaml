$style: sealed
$names: {ok: 1st, absent: X}
m: 1
M: 2
foo-bar: 3
foobar: 4
'--': 5
ok: 6
