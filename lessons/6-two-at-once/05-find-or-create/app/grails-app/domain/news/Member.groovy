package news

class Member {
    String email
}
