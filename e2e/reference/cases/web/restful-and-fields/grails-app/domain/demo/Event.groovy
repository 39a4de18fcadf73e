package demo

import java.time.LocalDate

class Event {
    String homePage
    String secret
    Date starts
    LocalDate ends
    Double fee
    boolean open
    byte[] poster
    Author host
    static hasMany = [tags: String]
    static constraints = {
        homePage url: true, nullable: true
        secret password: true, nullable: true
        ends nullable: true
        poster nullable: true
        host nullable: true
    }
}
