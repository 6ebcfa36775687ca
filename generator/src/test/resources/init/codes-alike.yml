AL: Alabama
AK: Alaska
