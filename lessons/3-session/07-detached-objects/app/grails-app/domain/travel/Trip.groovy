package travel

class Trip implements Serializable {
    String name

    static hasMany = [stops: Stop]
}
