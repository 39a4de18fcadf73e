package garden

abstract class Stamped {
    String editor
    Date dateCreated
    Date lastUpdated
}
