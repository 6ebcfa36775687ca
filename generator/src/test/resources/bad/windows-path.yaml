folder: "C:\data"
