title: Global safety factors, with the wall limits and bearing formula of Das's textbook
extend: classic
