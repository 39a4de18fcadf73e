package bakery

import grails.gorm.transactions.Transactional
import groovy.sql.Sql
import javax.sql.DataSource

@Transactional
class TillService {
    DataSource dataSource

    long sell(String item, int amount) {
        new Sale(item: item, amount: amount).save()
        new Sql(dataSource).firstRow('select sum(amount) as total from sale').total
    }
}
