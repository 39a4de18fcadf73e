package depot

class Delivery {
    String customer
    Date day
    Integer parcels
}
