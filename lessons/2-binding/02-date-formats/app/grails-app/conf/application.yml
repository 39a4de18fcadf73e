grails:
  databinding:
    dateFormats: ['dd/MM/yyyy', 'yyyy-mm-dd']
