package cinema

class Trial {
    String name
}
