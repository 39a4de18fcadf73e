grails:
  databinding:
    dateFormats: ['dd/MM/yyyy', 'yyyy-MM-dd']
