<f:all bean="book"/>
