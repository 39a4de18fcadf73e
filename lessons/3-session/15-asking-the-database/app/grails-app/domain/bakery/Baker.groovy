package bakery

class Baker {
    String name
}
