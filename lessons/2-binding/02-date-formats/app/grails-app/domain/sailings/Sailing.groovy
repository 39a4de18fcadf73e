package sailings

import grails.databinding.BindingFormat

class Sailing {
    String ship
    Date departs

    @BindingFormat('d MMM yyyy')
    Date returns

    static constraints = {
        returns nullable: true
    }
}
