a: 1
<% if live %>
b: 2
