grails:
  mime:
    disable:
      accept:
        header:
          userAgents: []
