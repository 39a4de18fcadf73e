package news

class Member {
    String email

    static mapping = { email unique: true }
}
