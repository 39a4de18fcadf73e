package club

class Renewed {
    String nickname
}
