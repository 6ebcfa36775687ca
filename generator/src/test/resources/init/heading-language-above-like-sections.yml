en:
  errors:
    name:
      blank: Enter a name
      long: This name is too long
      odd: Check the name
    street:
      blank: Enter a street
      long: This street is too long
      odd: Check the street
    town:
      blank: Enter a town
      long: This town is too long
      odd: Check the town
    county:
      blank: Enter a county
      long: This county is too long
      odd: Check the county
    phone:
      blank: Enter a phone
      long: This phone is too long
      odd: Check the phone
    title:
      blank: Enter a title
      long: This title is too long
      odd: Check the title
  buttons:
    save: Save it
