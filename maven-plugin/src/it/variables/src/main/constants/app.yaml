$config: true
stripe: ${ASCONST_IT_SK:unset}
