en: English
pt_BR: Portuguese
