face: "\UFFFFFFFF"
