<h1>first-edition</h1>
