grails:
  mime:
    disable:
      accept:
        header:
          userAgents: ['Gecko', 'WebKit', 'Presto', 'Trident']
