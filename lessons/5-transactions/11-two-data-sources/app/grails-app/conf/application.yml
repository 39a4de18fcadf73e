dataSources:
  warehouse:
    url: ${dataSource.url}
    username: ${dataSource.username}
    password: ''
    driverClassName: ${dataSource.driverClassName}
    dbCreate: create
