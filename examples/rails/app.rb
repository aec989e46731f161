# A whole Rails app in one file. In yours, only the three /sso routes are new.
require "rails"
require "action_controller/railtie"

class App < Rails::Application
  config.load_defaults 6.1
  config.eager_load = false
  config.logger = Logger.new($stdout)
  config.cache_store = :memory_store
  config.secret_key_base = ENV.fetch("SESSION_SECRET")
  config.filter_parameters += [:token, :state]
end
App.initialize!
require_relative "sso_controller"

class HomeController < ActionController::Base
  def show
    user = SsoController.identity(session)
    user ? render(plain: "Hello, #{user["name"]}") : redirect_to("/sso/initiate")
  end
end

App.routes.draw do
  get "/sso/initiate", to: "sso#initiate"
  get "/sso/callback", to: "sso#callback"
  post "/sso/events", to: "sso#events"
  root "home#show"
end

Rack::Handler::WEBrick.run(App, Host: "localhost", Port: ENV.fetch("PORT"), AccessLog: [])
