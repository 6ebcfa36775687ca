- pk: 7c1f04a2-93be-4d61-8a57-20e6b5d19c34
  fields: {title: North Quay, berths: 4}
- pk: 19d8e6b0-57a3-4c92-b104-6f3a82c7d5e9
  fields: {title: Old Basin, berths: 2}
- pk: e42b7950-0c6d-48f1-93a8-5d71c0b26e84
  fields: {title: Ferry Pier, berths: 1}
