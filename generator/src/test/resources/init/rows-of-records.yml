en: {ok: {t: a}, no: {t: b}}
de: {ok: {t: c}, no: {t: d}}
