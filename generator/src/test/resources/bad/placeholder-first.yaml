files: {0} files were copied
