grails:
  controllers:
    upload:
      maxFileSize: 100
