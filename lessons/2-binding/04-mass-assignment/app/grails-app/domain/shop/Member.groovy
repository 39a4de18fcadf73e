package shop

class Member {
    String name
    String city
    Boolean admin = false
    Integer credit = 0

    static constraints = {
        credit bindable: false
    }
}
