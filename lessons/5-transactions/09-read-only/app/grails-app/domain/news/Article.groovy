package news

class Article {
    String title
    Integer views = 0
    Integer likes = 0
}
