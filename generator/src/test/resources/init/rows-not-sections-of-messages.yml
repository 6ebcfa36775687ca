entry:
  title: The entry page
  entry_form: {save: Save it now}
  entry_list: {empty: Nothing is here}
about:
  title: The about page
  about_form: {save: Save it now}
  about_list: {empty: Nothing is here}
search:
  title: The search page
  search_form: {save: Save it now}
  search_list: {empty: Nothing is here}
export:
  title: The export page
  export_form: {save: Save it now}
  export_list: {empty: Nothing is here}
import:
  title: The import page
  import_form: {save: Save it now}
  import_list: {empty: Nothing is here}
tags:
  title: The tags page
  tags_form: {save: Save it now}
  tags_list: {empty: Nothing is here}
users:
  title: The users page
  users_form: {save: Save it now}
  users_list: {empty: Nothing is here}
quota:
  title: The quota page
  quota_form: {save: Save it now}
  quota_list: {empty: Nothing is here}
login:
  title: The login page
  login_form: {save: Save it now}
  login_list: {empty: Nothing is here}
help:
  title: The help page
  help_form: {save: Save it now}
  help_list: {empty: Nothing is here}
