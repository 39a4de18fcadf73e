grails:
  databinding:
    dateFormats: ['yyyy-MM-dd']
