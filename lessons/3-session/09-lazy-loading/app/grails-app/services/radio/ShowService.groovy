package radio

import grails.gorm.transactions.ReadOnly

@ReadOnly
class ShowService {
    List<Show> schedule() {
        Show.list(sort: 'id')
    }
}
