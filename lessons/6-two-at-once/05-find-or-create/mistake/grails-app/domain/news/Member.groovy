package news

class Member {
    String email

    static constraints = { email unique: true }
}
