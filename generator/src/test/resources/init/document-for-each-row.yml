---
name: alder
---
name: birch
---
name: cedar
---
name: elm
---
name: fir
---
name: hazel
---
name: larch
---
name: maple
---
name: oak
---
name: pine
