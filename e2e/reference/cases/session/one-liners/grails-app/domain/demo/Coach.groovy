package demo

class Coach {
    String name
    Team team
}
