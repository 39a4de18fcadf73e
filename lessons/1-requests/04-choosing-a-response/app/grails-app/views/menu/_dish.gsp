<li>${dish.name}: ${dish.price}</li>
