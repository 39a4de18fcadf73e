package demo

class Author {
    String name
    List<Novel> novels

    static hasMany = [novels: Novel]
}
