package club

class Member {
    String nickname
    String email

    static mapping = {
        nickname unique: true
    }
}
