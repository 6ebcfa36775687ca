old: [{id: alder}, {id: birch}, {id: cedar}, {id: elm}, {id: fir}, {id: hazel}, {id: larch}, {id: maple}, {id: oak}, {id: pine}]
now: [{id: alder}, {id: birch}, {id: cedar}, {id: elm}, {id: fir}, {id: hazel}, {id: larch}, {id: maple}, {id: oak}, {id: pine}, {id: rowan}]
