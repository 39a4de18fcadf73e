package demo

class Office {
    String town
    Collection<Stamp> stamps

    static hasMany = [sent: Letter, received: Letter, stamps: Stamp]
    static mappedBy = [sent: 'sender', received: 'receiver']
}
