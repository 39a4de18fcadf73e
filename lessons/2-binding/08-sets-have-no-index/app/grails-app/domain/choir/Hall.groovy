package choir

class Hall {
    String name
}
