package shop

class Member {
    String name
    String city
    Boolean admin = false
}
