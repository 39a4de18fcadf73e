package radio

import grails.gorm.transactions.ReadOnly

@ReadOnly
class ShowService {
    List<Show> schedule() {
        Show.executeQuery('select distinct s from Show s left join fetch s.tracks order by s.id')
    }
}
