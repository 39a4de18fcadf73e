<p>A review by ${name}</p>
<div><shop:rating stars="4" by="${name}"/></div>
