<% out.print('a'); out.println('b') %>
